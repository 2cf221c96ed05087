import type { IntentWords } from '../intent-words';

export const es: IntentWords = {
  suggestions: {
    one: '¿Quería decir esto?',
    several: '¿Quería decir alguna de estas cosas?',
    none: 'Otra cosa',
    rephrase: 'Lo siento, no lo he entendido. ¿Puede decirlo de otra forma?',
    yes: 'sí',
    no: 'no',
  },
  negation: {
    not: 'no, nunca, tampoco, jamás',
    none: 'ningún, ninguna',
    commands: 'mejor no',
    wanting: `quiero, queremos, quería, quisiera, deseo, necesito, necesitamos, hace falta, gustaría,
      interesa, voy a, pido, pedí`,
    passedOver: 'por favor, porfa, realmente, creo, gracias, mejor, hola, perdón, vaya, nada',
    breaks: 'pero, y, sino, porque, aunque, solo, entonces, si, por qué, cuando, hasta',
    doubts: 'si, por qué, cuando, hasta',
    harmless: `puedo, puede, podemos, pude, podido, consigo, logro, deja, no lo sé, recuerdo, acuerdo de,
      me acuerdo, entiendo, veo, encuentro, recibí, recibido, recibo, llega, llegó, llegado,
      reconozco, oigo, funciona, sirve, anda, va, carga, aparece, sale, tengo, tiene, hay,
      olvides, olvide, olvidar, dejes, seguro, segura, problema, mal, importa, sé cómo, sé si, sé
      qué, sé dónde, sé cuál, sé cuándo, sé cuánto, todavía, aún`,
    undoing: `cancelar, anular, parar, eliminar, borrar, baja, devolver, cerrar, desactivar, bloquear,
      quitar, apagar, silenciar`,
    rejecting: 'no, en vez, en lugar, excepto, salvo, ni',
    links: 'a, al, de, del, desde, hacia, en, para, por, el, la, los, las, un, una, mi',
  },
  everyday: `quiero quisiera querer necesito gustaría gusta espero pienso creo saber ir voy va vamos
    venir vengo salir salgo volver llegar tomar coger hacer ver buscar busco encontrar decir
    hablar preguntar llamar ayudar quedar esperar empezar parar cambiar cancelar comprobar
    reservar comprar pagar enviar viajar volar visitar trabajar vivir comer beber dormir elegir
    prefiero pedir entender hola gracias perdón favor vale quizás realmente ahora pronto luego
    tarde nunca siempre bien bueno mal cosa nada nadie sitio tiempo día viaje billete tren idea
    pregunta problema posible`,
};
