import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: 'Esto es lo que he anotado:\n{{ answers }}\n¿Es correcto?',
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
