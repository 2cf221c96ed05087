import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'pregunta, preguntas, P, preguntas frecuentes',
    answer: 'respuesta, respuestas, R',
    wordings: 'variantes, alternativas, otras preguntas, preguntas similares',
    topic: 'categoría, tema, sección, producto',
  },
  marks: { question: 'P Pregunta', answer: 'R Respuesta' },
  smallTalk: {
    hello: 'hola, buenas, buenos días, buenas tardes, buenas noches, saludos, qué tal',
    thanks: 'gracias, vale, perfecto, genial, de acuerdo',
    bye: 'adiós, chao, chau, hasta luego, hasta pronto',
    padding: 'muchas, muchísimas, mil, a todos, por tu ayuda, por su ayuda, por la ayuda',
  },
  replies: {
    hello: '¡Hola! ¿Qué te gustaría saber?',
    thanks: '¡De nada! Pregúntame si necesitas algo más.',
    bye: '¡Hasta pronto!',
    didYouMean: '¿Quisiste decir…?',
  },
  asking: `arreglar arreglo solucionar soluciono resolver resuelvo reparar problema explicar posible manera forma pasos
    hacer hago quiero quisiera necesito gustaría saber decir dime favor hola gracias`,
  alike: `cambiar modificar editar, borrar eliminar quitar, encontrar buscar, ver mostrar consultar, comprar pedir pedido,
    coste costo cuesta precio tarifa, cancelar anular baja, devolver devolución, reembolso reembolsar,
    envío enviar entrega mandar, pagar pago, contactar llamar contacto, horario abierto abren, contraseña clave,
    niño hijo bebé, mascota animal perro gato, roto dañado defectuoso`,
  kinds: {
    price: /\b(?:cuestan?|precios?|costes?|costos?|tarifas?)\b/,
    length: /\bcuanto (?:tiempo|tarda|dura)/,
    time: /\bcuando\b|\bque hora\b|\bhorario/,
    place: /\bdonde\b/,
    person: /\bquien/,
    reason: /\bpor que\b/,
    remedy: /\bque (?:\w+ ){0,2}(?:hago|hacer|pasa)\b/,
    meaning: /\bque (?:es|significa)\b/,
  },
  verdict: {
    given: /^\W*(?:si(?=\s*[,.!;:]|$)|no(?=\s*[,.!;:]|$))\b/,
    asked:
      /^\W*(?:es|son|puedo|pueden?|se puede|hay|tienen?|debo)\b|^(?!.*\b(?:que|cual\w*|quien|como|cuant\w+|cuando|donde)\b).*\?/,
  },
  negation: /\b(?:no|nunca|sin|solo)\b/,
  opposites: [
    [/\bpued(?:o|en?)\b|\b(?:segur[oa]s? para|inofensiv|buen[oa] para)/, /peligros|toxic|danin|mal[oa] para/],
    [/permit/, /prohib/],
    [/abiert|\babren\b/, /cerrad|cierran/],
    [/gratis|gratuit|incluid/, /de pago|suplemento/],
    [/\bpued(?:o|en?)\b|opcional/, /obligatori/],
  ],
  holidays: /navidad|nochebuena|nochevieja|pascua|semana santa|ano nuevo|festivo|feriado/,
  howTo:
    /(?:^|[¿,.] ?|\by )como\b(?! se llam)|\bque (?:\w+ ){0,2}(?:hacer|hago)\b|\b(?:pasos|instrucciones|explica\w*)\b/,
  fact: /\b(?:cuant[oa]s?|cuando|quien|cual(?:es)?)\b/,
  instruction:
    /(?:^|, |\b(?:y|luego) )(?:puls|presion|seleccion|elij|elig|abr|conect|introdu[cz]c?|mantenga|compr[ou]e?b|retir)[ae]?\b|\bha(?:z|ga) clic\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:y|pero|tambien|entonces)\b|\b(?:su|sus|eso|esto|ese|esa|ella|ellos|alli)\b|\w[aei]rl[oa]s?\b/,
};
