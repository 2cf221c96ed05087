import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: 'Eis o que anotei:\n{{ answers }}\nEstá correto?',
  asking: 'precisa precisas quer queres deseja prefere preferes convém escolha indique tipo favor',
  past: 'nascimento nasceu aniversário foi aconteceu ocorreu comprou encomendou pediu recebeu fez começou último última',
  variables: {
    answer: 'resposta',
    name: 'nome',
    people: 'pessoas',
    date: 'dia',
    time: 'hora',
    datetime: 'quando',
    duration: 'duração',
    money: 'valor',
    email: 'email',
    phone: 'telefone',
    url: 'site',
    rating: 'nota',
    file: 'arquivo',
    location: 'local',
  },
};
