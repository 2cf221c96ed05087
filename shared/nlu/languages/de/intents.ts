import type { IntentWords } from '../intent-words';

export const de: IntentWords = {
  suggestions: {
    one: 'Meinten Sie das?',
    several: 'Meinten Sie eines davon?',
    none: 'Etwas anderes',
    rephrase: 'Das habe ich leider nicht verstanden. Können Sie es anders sagen?',
    yes: 'ja',
    no: 'nein',
  },
  negation: {
    not: 'nicht, nie, niemals',
    none: 'kein, keine, keinen, keinem, keiner, keins, nichts',
    commands: 'bitte nicht, lieber nicht, doch nicht, auf keinen fall',
    wanting: `will, wollen, wollte, möchte, möchten, brauche, brauchen, benötige, wünsche, nötig,
      interessiert`,
    passedOver: `bitte, mehr, wirklich, gar, ganz, glaube, denke, danke, nein, ja, lieber, doch, hallo, in,
      meine, meinen, mein`,
    breaks: 'aber, und, sondern, denn, weil, obwohl, nur, dann, wenn, falls, warum, wieso, ob',
    doubts: 'wenn, falls, warum, wieso, ob',
    harmless: `kann, konnte, lässt, weiß, kenne, erinnere, verstehe, verstanden, sehe, finde, gefunden,
      erhalten, bekommen, bekomme, angekommen, kommt, erkenne, funktioniert, geht, klappt, lädt,
      angezeigt, vergiss, vergessen, sicher, schlecht, schlimm, noch nicht, oder nicht`,
    undoing: `stornieren, storniere, kündigen, abbrechen, stoppen, löschen, entfernen, abmelden,
      abbestellen, zurückgeben, schließen, deaktivieren, sperren, absagen`,
    rejecting: 'nicht, statt, anstatt, außer, weder',
    links: `nach, von, aus, ab, in, im, zu, zum, zur, über, für, der, die, das, den, dem, ein, eine,
      einen`,
    auxiliaries: 'ist, sind, war, waren, wird, wurde, wurden, hat, haben',
  },
  everyday: `will wollen möchte brauche muss mag hoffe denke glaube weiß wissen gehen gehe fahren fahre
    fliegen reisen kommen komme nehmen machen sehen suchen suche finden sagen sprechen fragen
    anrufen helfen bleiben warten anfangen ändern stornieren prüfen buchen reservieren kaufen
    zahlen bezahlen schicken senden besuchen arbeiten wohnen essen trinken schlafen wählen
    bestellen verstehen hallo danke bitte ja nein gerne gern vielleicht wirklich schon jetzt
    bald später nie immer gut schlecht zurück hause etwas nichts irgendwo zeit tag reise
    fahrkarte ticket zug ahnung frage problem möglich`,
};
