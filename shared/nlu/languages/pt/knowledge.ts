import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'pergunta, perguntas, P, questão, questões, dúvida, perguntas frequentes',
    answer: 'resposta, respostas, R',
    wordings: 'variantes, variações, alternativas, perguntas semelhantes',
    topic: 'categoria, tema, assunto, produto',
  },
  marks: { question: 'P Pergunta', answer: 'R Resposta' },
  smallTalk: {
    hello: 'olá, oi, bom dia, boa tarde, boa noite, tudo bem',
    thanks: 'obrigado, obrigada, valeu, perfeito',
    bye: 'tchau, adeus, até logo, até mais',
    padding: 'muito, a todos, pela ajuda',
  },
  replies: {
    hello: 'Olá! O que gostaria de saber?',
    thanks: 'De nada! Pergunte se precisar de mais alguma coisa.',
    bye: 'Até logo!',
    didYouMean: 'Você quis dizer:',
  },
  asking: `resolver resolvo consertar conserto corrigir reparar problema explicar possível maneira forma passos fazer
    faço quero queria gostaria preciso saber dizer posso pode devo qual quais quanto favor olá obrigado`,
  alike: `mudar alterar trocar editar, apagar excluir eliminar remover, encontrar procurar buscar, ver mostrar consultar,
    comprar encomendar pedido encomenda, custo custa preço taxa valor, cancelar anular, devolver devolução, reembolso estorno,
    envio enviar entrega frete, pagar pagamento, contactar contato ligar, horário aberto abre,
    criança filho bebé, animal cão cachorro gato, quebrado danificado defeito`,
  kinds: {
    price: /\b(?:custam?|custos?|precos?|taxas?)\b/,
    length: /\bquanto (?:tempo|demora|dura)\b|\bprazo\b/,
    time: /^\W*quando\b|\bque horas\b|\bhorario/,
    place: /\bonde\b/,
    person: /^\W*quem\b/,
    reason: /^\W*por ?que\b/,
    remedy: /\bo que (?:\w+ ){0,2}(?:faco|fazer|acontece)\b/,
    meaning: /\bo que (?:e|significa)\b/,
  },
  verdict: {
    given: /^\W*(?:sim|nao(?=\s*[,.!;:]|$))\b/,
    asked:
      /^\W*(?:posso|podem?|ha|tem|devo)\b|^(?!.*\b(?:que|qua(?:l|is)|quem|como|quant\w+|quando|onde|porque)\b).*\?/,
  },
  negation: /\b(?:nao|nunca|sem|apenas|so)\b/,
  opposites: [
    [/\b(?:posso|podem?)\b|\bsegur[oa]s? para|inofensiv/, /perigos|toxic|faz mal/],
    [/permit/, /proib/],
    [/\babert[oa]/, /fechad/],
    [/gratis|gratuit|incluid/, /\bpag[oa]\b|suplemento/],
    [/\b(?:posso|podem?)\b|opcional/, /obrigatori/],
  ],
  holidays: /\bnatal\b|pascoa|ano novo|carnaval|feriado/,
  howTo:
    /(?:^|[,.] |\be )como\b(?! se cham)|\bque (?:\w+ ){0,2}(?:fazer|faco)\b|\b(?:passos|instrucoes|expli[cq]\w*)\b/,
  fact: /\b(?:quant[oa]s?|quando|quem|qual|quais)\b/,
  instruction:
    /(?:^|, |\b(?:e|depois) )(?:pressione|prima|selecione|escolha|abra|ligue|conecte|insira|clique|toque|verifique|remova)\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:e|mas|tambem|entao)\b|\b(?:seu|sua|seus|suas|d?eles?|d?elas?|isso|disso|esse|essa)\b|-l[oa]s?\b/,
};
