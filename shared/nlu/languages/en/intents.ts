import type { IntentWords } from '../intent-words';

export const en: IntentWords = {
  suggestions: {
    one: 'Did you mean this?',
    several: 'Did you mean one of these?',
    none: 'Something else',
    rephrase: 'Sorry, I did not understand. Could you put it another way?',
    yes: 'yes',
    no: 'no',
  },
  negation: {
    not: `not, dont, doesnt, didnt, isnt, arent, wasnt, werent, aint, wont, wouldnt, shouldnt, mustnt,
      neednt, havent, hasnt, cant, cannot, couldnt, never, no longer`,
    none: 'no',
    commands: 'dont, do not, never, lets not, rather not, better not',
    wanting: `want, wanna, wanted, wish, need, would like, wouldnt like, intend, mean, meant, ask, asking,
      trying, looking, interested, going to, gonna, i wont, i will not, would you not, could you
      not, can you not`,
    passedOver: `really, actually, even, quite, exactly, ever, think, like to, please, pls, plz, ok, okay, well, oh,
      sorry, wait, hi, hello, yes, no, lets, rather, better, im, thats, ive, youre, definitely,
      absolutely, certainly`,
    breaks: `but, and, so, because, though, although, however, instead, just, then, if, why, when,
      unless, until, whether`,
    doubts: 'if, why, when, unless, until, whether',
    harmless: `cant, cannot, can not, couldnt, could not, able, doesnt, does not, hasnt, has not, wont,
      will not, dont have, not have, didnt have, know, remember, recall, understand, see, seen,
      seeing, find, found, finding, get, got, gotten, getting, receive, received, receiving,
      recognize, recognise, hear, heard, work, working, worked, arrive, arrived, come, show,
      showing, load, loading, let, letting, allowed, forget, mind, think, supposed, wasnt, shouldnt, can i, sure, certain, problem, bad,
      worry, only`,
    undoing: `cancel, stop, remove, disconnect, delete, unsubscribe, return, close, quit, disable, deactivate,
      block, freeze, skip, mute`,
    rejecting: 'not, instead of, rather than, except, other than, anything but, neither, nor',
    links: 'to, from, in, at, on, for, via, the, a, an, my',
  },
  everyday: `want wanna need like love hate hope wish plan think know mean guess try go going gone went
    gonna get got getting come came take took make made give gave see saw look find found say
    said tell told ask speak talk call help use put keep let leave left stay wait start stop
    change cancel check book reserve buy bought pay paid send sent bring show move travel fly
    drive ride walk run head return visit meet work live eat drink sleep read write learn open
    close choose pick prefer order arrive depart reach catch understand remember forget happen
    able ready sure sorry thanks thank hello hi hey bye ok okay yes yeah maybe perhaps really
    actually probably still already now soon later never always often back away out up down off
    somewhere anywhere nowhere everything nothing anybody somebody nobody everyone one thing way
    time day trip ticket place good bad fine great well much little lot new next last first
    right wrong possible interested happy tired busy hungry angry upset sad late lost confused idea question problem information im
    dont cant don doesn didn isn ll ve re`,
};
