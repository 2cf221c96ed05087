import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: 'Esto es lo que he anotado:\n{{ answers }}\n¿Es correcto?',
  asking:
    'necesita necesitas quiere quieres desea deseas prefiere prefieres conviene elige elija indique tipo clase favor',
  past: 'nacimiento nació naciste cumpleaños fue ocurrió pasó sucedió compró compraste pidió pediste recibió recibiste hizo hiciste empezó último última',
  variables: {
    answer: 'respuesta',
    name: 'nombre',
    people: 'personas',
    date: 'día',
    time: 'hora',
    datetime: 'momento',
    duration: 'duración',
    money: 'importe',
    email: 'correo',
    phone: 'teléfono',
    url: 'web',
    rating: 'valoración',
    file: 'archivo',
    location: 'ubicación',
  },
};
