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
  alike: `ändern wechseln bearbeiten anpassen aktualisieren, löschen entfernen, finden suchen, zeigen anzeigen sehen,
    kaufen bestellen Bestellung, kosten kostet Preis Gebühr teuer Beitrag, kündigen stornieren beenden absagen,
    zurückgeben zurückschicken zurücksenden Rückgabe Rücksendung Retoure umtauschen, Erstattung erstatten Rückzahlung,
    Versand Lieferung liefern versenden verschicken Zustellung, zahlen bezahlen Zahlung, Rechnung Quittung Beleg,
    kostenlos gratis umsonst kostenfrei, Rabatt Ermäßigung Nachlass Gutschein, Garantie Gewährleistung,
    Vertrag Abo Abonnement Mitgliedschaft, Artikel Ware Produkt, Paket Sendung, kaputt defekt beschädigt,
    Kontakt erreichen kontaktieren anrufen Telefon, Adresse Anschrift Standort, Öffnungszeiten geöffnet öffnen geschlossen,
    buchen reservieren Buchung Reservierung Termin, verschieben umbuchen verlegen, anmelden einloggen registrieren,
    Konto Account Profil, Passwort Kennwort, vergessen verloren verlieren Verlust, Mail Nachricht, WLAN Wifi Internet,
    Kind Kinder Baby, Sohn Tochter Kind, Familie Angehörige Partner, Freund Gast Besucher Begleitung, Person Leute,
    Tier Haustier Hund Katze, Mitarbeiter Beschäftigte Arbeitnehmer Personal, Firma Unternehmen Betrieb Arbeitgeber,
    Arbeit Job Beruf Stelle, Auto Fahrzeug Wagen, Auto parken Parkplatz, Rollstuhl barrierefrei, Gepäck Koffer Tasche,
    Essen Speisen Gericht Lebensmittel, waschen reinigen putzen, Wohnung Haus Zuhause, krank Krankheit erkrankt,
    Arzt Doktor Praxis, Medikament Arznei, Risiko Gefahr gefährlich gefährdet, schützen Schutz vorbeugen,
    Reise reisen Urlaub, Ausland international, erlaubt gestattet zulässig, Regel Vorschrift Bestimmung,
    Hilfe helfen Unterstützung, Information Auskunft informieren, beginnen anfangen starten, dauern Dauer,
    benötigen brauchen nötig notwendig erforderlich, erhalten bekommen kriegen, nutzen benutzen verwenden,
    testen prüfen ausprobieren Probe, mitbringen mitnehmen, Antrag beantragen`,
  kinds: {
    price: /\b(?:kostet|kosten|preise?|teuer)\b|gebuhr/,
    length: /\bwie (?:lange?|schnell)\b|\bdauer/,
    time: /^\W*(?:\w+ )?wann\b|zeiten\b|\buhr\b/,
    place: /^\W*wo(?:hin|her)?\b/,
    person: /^\W*(?:\w+ )?we[rnm]\b/,
    reason: /\b(?:warum|wieso|weshalb)\b/,
    remedy: /\bwas (?:\w+ ){0,3}(?:tun|machen?|nun)\b|\bwas passiert\b/,
    meaning: /^\W*was (?:ist|sind) (?:eine? |d\w\w )?[\w-]+\W*$|\bbedeute/,
  },
  howTo:
    /\bwie (?!viel|lang|oft|hoch|gross|schwer|alt|teuer|weit|spat|heisst|lautet)\w|\bwas (?:\w+ ){0,3}(?:tun|machen?)\b|\b(?:schritte|anleitung|erklar\w+|beheben)\b|\bich (?:mochte|will)\b/,
  fact: /\bwie ?(?:viel|lang|oft|hoch|gross|schwer|alt|teuer|weit)|^\W*(?:wer|wann|welche\w?|ist|sind|hat|gibt)\b|\bkostet\b/,
  instruction: /(?:^|, )\w+en sie\b|^(?:druck|wahl|klick|tipp|offn|geh|schalt)e?\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:und|aber|auch|was ist mit|ich meinte?)\b|\b(?:er|ihn|ihm|seine?[mnrs]?|dessen|deren|davon|dafur|damit|dazu|dort|diese[rs]?)\b|\b(?:das|es|sie)\W*$|\b(?:ist|kostet|dauert|geht|hat) (?:das|es)\b/,
};
