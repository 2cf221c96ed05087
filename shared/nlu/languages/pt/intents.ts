import type { IntentWords } from '../intent-words';

export const pt: IntentWords = {
  suggestions: {
    one: 'Quis dizer isto?',
    several: 'Quis dizer uma destas opções?',
    none: 'Outra coisa',
    rephrase: 'Desculpe, não entendi. Pode dizer de outra forma?',
    yes: 'sim',
    no: 'não',
  },
  negation: {
    not: 'não, nunca, jamais',
    none: 'nenhum, nenhuma',
    commands: 'melhor não',
    wanting: `quero, queremos, queria, desejo, preciso, precisa, gostaria, interessa, pretendo, vou, pedi`,
    passedOver: `por favor, realmente, mais, nada, acho, obrigado, obrigada, melhor, olá, oi, desculpe, é,
      está, estou`,
    breaks: 'mas, porém, porque, embora, só, apenas, então, caso, por que, quando, até',
    doubts: 'caso, por que, quando, até',
    harmless: `posso, pode, podemos, consigo, consegui, sei, lembro, entendo, entendi, percebo, vejo,
      encontro, encontrei, recebi, recebo, chega, chegou, reconheço, funciona, funcionando,
      carrega, aparece, tenho, tem, há, esqueça, esquecer, problema, mal, importa, ainda, se não`,
    undoing: `cancelar, anular, parar, eliminar, excluir, apagar, remover, devolver, fechar, encerrar,
      desativar, bloquear`,
    rejecting: 'não, em vez, ao invés, exceto, nem',
    links: 'a, ao, à, de, do, da, em, no, na, para, pra, por, o, os, as, um, uma',
  },
  everyday: `quero queria querer preciso gostaria gosto espero penso acho sei saber posso ir vou vai
    vamos vir venho sair partir voltar chegar pegar apanhar fazer ver procurar procuro encontrar
    dizer falar perguntar ligar ajudar ficar esperar começar parar mudar cancelar verificar
    reservar comprar pagar enviar viajar voar visitar trabalhar morar comer beber dormir
    escolher prefiro pedir entender olá oi obrigado obrigada desculpe favor sim não talvez
    realmente já agora logo tarde nunca sempre bem bom mal coisa nada lugar tempo dia viagem
    bilhete passagem trem comboio ideia pergunta problema possível`,
};
