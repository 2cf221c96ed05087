import type { IntentWords } from '../intent-words';

export const nl: IntentWords = {
  suggestions: {
    one: 'Bedoelde u dit?',
    several: 'Bedoelde u een van deze?',
    none: 'Iets anders',
    rephrase: 'Sorry, dat begreep ik niet. Kunt u het anders zeggen?',
    yes: 'ja',
    no: 'nee',
  },
  negation: {
    not: 'niet, nooit',
    none: 'geen, niets, niks',
    commands: 'liever niet, toch niet, alsjeblieft niet',
    wanting: 'wil, willen, wilde, hoef, hoeft, nodig, wens, geïnteresseerd',
    passedOver: `alsjeblieft, alstublieft, aub, meer, echt, helemaal, denk, bedankt, nee, ja, liever, toch,
      hallo, mee, graag`,
    breaks: 'maar, en, want, omdat, hoewel, alleen, dan, als, waarom, wanneer, tenzij',
    doubts: 'als, waarom, wanneer, tenzij',
    harmless: `kan, kon, lukt, weet, herinner, begrijp, snap, zie, vind, vinden, gevonden, ontvangen,
      gekregen, krijg, aangekomen, komt, herken, werkt, doet het, laadt, vergeet, vergeten, zeker,
      slecht, erg, nog niet, of niet`,
    undoing: `annuleren, annuleer, opzeggen, stoppen, verwijderen, afmelden, uitschrijven, retourneren,
      sluiten, uitzetten, blokkeren`,
    rejecting: 'niet, in plaats, behalve, noch',
    links: 'naar, van, vanuit, uit, in, op, voor, via, de, het, een, mijn',
    auxiliaries: 'is, zijn, was, waren, wordt, werd, heeft, hebben',
  },
  everyday: `wil willen graag moet nodig hoop denk geloof weet weten gaan ga gaat komen kom vertrekken
    vertrek reizen reis vliegen rijden nemen maken zien zoeken zoek vinden zeggen praten spreken
    vragen bellen helpen blijven wachten beginnen stoppen wijzigen annuleren controleren boeken
    reserveren kopen betalen sturen bezoeken werken wonen eten drinken slapen kiezen bestellen
    begrijpen hallo hoi bedankt dank sorry alsjeblieft ja nee misschien echt al nu straks later
    nooit altijd goed slecht terug huis iets niets ergens tijd dag kaartje trein idee vraag
    probleem mogelijk`,
};
