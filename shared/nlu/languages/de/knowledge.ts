import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'Frage, Fragen, F, häufige Fragen, Fragestellung',
    answer: 'Antwort, Antworten',
    wordings: 'Varianten, Alternativen, Formulierungen, andere Formulierungen, ähnliche Fragen',
    topic: 'Kategorie, Thema, Bereich, Produkt',
  },
  marks: { question: 'F Frage', answer: 'A Antwort' },
  smallTalk: {
    hello: "hallo, moin, servus, guten Tag, guten Morgen, guten Abend, grüß Gott, grüezi, wie geht's",
    thanks: 'danke, Dank, dankeschön, danke schön, super, prima, alles klar',
    bye: 'tschüss, tschüs, tschau, auf Wiedersehen, bis bald, schönen Tag',
    padding: 'vielen, herzlichen, besten, sehr, dir, Ihnen, zusammen, noch, für die Hilfe, für die Info',
  },
  replies: {
    hello: 'Hallo! Was möchten Sie wissen?',
    thanks: 'Gern geschehen! Fragen Sie gern, wenn noch etwas offen ist.',
    bye: 'Auf Wiedersehen!',
    didYouMean: 'Meinten Sie:',
  },
  asking: `beheben behebe lösen löse reparieren repariere Problem Probleme erklären erkläre möglich Möglichkeit
    Schritte Anleitung tun machen mache möchte will brauche wissen sagen bitte gerne gern eigentlich genau bekomme
    gibt geht soll sollte muss darf kann können welche welcher welches hallo danke`,
  alike: `ändern wechseln bearbeiten anpassen, löschen entfernen, finden suchen, zeigen anzeigen sehen,
    kaufen bestellen Bestellung, kosten kostet Preis Gebühr teuer, kündigen stornieren beenden absagen,
    zurückgeben zurückschicken zurücksenden Rückgabe Rücksendung Retoure umtauschen, Erstattung erstatten Rückzahlung,
    Versand Lieferung liefern versenden verschicken Zustellung, zahlen bezahlen Zahlung, Kontakt erreichen kontaktieren anrufen,
    Öffnungszeiten geöffnet offen, anmelden einloggen registrieren, Passwort Kennwort, Kind Kinder Baby,
    Tier Haustier Hund Katze, krank Krankheit erkrankt, anstecken Ansteckung infizieren Infektion übertragen Übertragung,
    Risiko Gefahr gefährlich gefährdet, schützen Schutz vorbeugen, Reise reisen Urlaub, kaputt defekt beschädigt,
    Symptome Anzeichen, Mitarbeiter Beschäftigte Arbeitnehmer Personal, Auto Fahrzeug Wagen, Paket Sendung,
    Covid Corona Coronavirus`,
  howTo:
    /\bwie (?!viel|lang|oft|hoch|gross|schwer|alt|teuer|weit|spat|heisst|lautet)\w|\bwas (?:\w+ ){0,3}(?:tun|machen?)\b|\b(?:schritte|anleitung|erklar\w+|beheben)\b|\bich (?:mochte|will)\b/,
  fact: /\bwie ?(?:viel|lang|oft|hoch|gross|schwer|alt|teuer|weit)|^\W*(?:wer|wann|welche\w?|ist|sind|hat|gibt)\b|\bkostet\b/,
  instruction: /(?:^|, )\w+en sie\b|^(?:druck|wahl|klick|tipp|offn|geh|schalt)e?\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:und|aber|auch|was ist mit|ich meinte?)\b|\b(?:er|ihn|ihm|seine?[mnrs]?|dessen|deren|davon|dafur|damit|dazu|dort|diese[rs]?)\b|\b(?:das|es|sie)\W*$|\b(?:ist|kostet|dauert|geht|hat) (?:das|es)\b/,
};
