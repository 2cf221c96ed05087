import type { LexiconSource } from '../lexicon';
import { EMAIL_ADDRESS, PHONE_NUMBER } from './shapes';

const NUMBER = String.raw`\d|\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundreds?|thousands?|millions?|billions?|dozens?|half|once|twice)\b`;
const MONTH = 'january|february|march|april|june|july|august|september|october|november|december';
const PERIOD = 'seconds?|minutes?|hours?|days?|nights?|weeks?|months?|years?|decades?|centur(?:y|ies)';
const PRICE = /[$€£¥%]|\b(?:free|dollars?|euros?|pounds?|percent|million|billion)\b/i;

/** "What is your phone number?" asks for one, and "How do I change my phone number?" does not. */
const asksFor = (thing: string) =>
  new RegExp(String.raw`(?:^\W*|\b(?:your|have an?|is there an?|what(?:['’]?s| is) the) )${thing}`, 'i');

export const english: LexiconSource = {
  irregular: `arise arose arisen, become became, begin began begun, bend bent, bite bitten, blow blew blown,
    break broke broken, bring brought, build built, burn burnt, buy bought, catch caught, choose chose chosen,
    come came, deal dealt, die died dying, dig dug, draw drew drawn, drink drank drunk, drive drove driven,
    eat ate eaten, fall fell fallen, feed fed, feel felt, fight fought, find found, flee fled, fly flew flown,
    forbid forbade forbidden, forget forgot forgotten, freeze froze frozen, get got gotten, give gave given,
    go went gone goes, grow grew grown, hang hung, hear heard, hide hid hidden, hold held, keep kept,
    know knew known, lay laid, lead led, learn learnt, lend lent, lose lost, make made, mean meant, meet met,
    pay paid, ride rode ridden, ring rang rung, rise risen, run ran, say said, see saw seen, seek sought,
    sell sold, send sent, shake shook shaken, shoot shot, show shown, shrink shrank shrunk, sing sang sung,
    sink sank sunk, sit sat, sleep slept, speak spoke spoken, spend spent, stand stood, steal stole stolen,
    stick stuck, strike struck, swim swam, take took taken, teach taught, tear tore torn, tell told,
    think thought, throw threw thrown, understand understood, undertake undertook undertaken, wake woke woken,
    wear wore worn, win won, withdraw withdrew withdrawn, write wrote written, child children, foot feet,
    tooth teeth, man men, woman women, mouse mice, person people, life lives, knife knives, shelf shelves,
    wife wives, criterion criteria, phenomenon phenomena, analysis analyses, bacterium bacteria, deliver delivery deliveries,
    color colour colours, center centre centres, gray grey, license licence licences, program programme programmes,
    defense defence, labor labour, behavior behaviour, meter metre metres, liter litre litres, tire tyre tyres`,
  light: `able accept actually allow already always anybody anymore anywhere ask available back bad best better bit call
    come currently different easy enough even exactly example explain far find fine get give go gonna good great
    guys happen hello help hey hi idea information just keep kind know let like likely little long look lot make
    maybe mean name need never new now off offer often ok okay one out over possible pretty put quick quite
    really right say see show soon sorry sort still stuff sure take tell thank thing think time today try type
    under up down use usually wanna want way well wish wonder yes item policy rule option amount detail question provide include im ive dont cant u ur pls`,
  synonyms: `cost price fee charge how_much, cheap inexpensive, buy purchase, rent hire, pay payment,
    deliver ship postage dispatch courier, deliver arrive, parcel package, return send_back take_back bring_back give_back,
    refund money_back reimburse repay, exchange swap, cancel terminate, change modify amend edit alter update,
    delete erase remove, broken damaged faulty defective, repair fix mend, warranty guarantee,
    discount coupon voucher promo, receipt invoice, shop store, abroad international overseas,
    open hours, close shut, book reserve reservation, phone telephone call contact_number,
    arrive arrival checkin, leave depart departure checkout, mobile cellphone smartphone,
    contact reach, address located situated street road lane avenue where_is where_are, login log_in sign_in log_on, register sign_up enrol enroll, child kid,
    baby infant, pet dog, pet cat, car vehicle, bike bicycle, wifi internet wireless, clean wash, sick ill illness,
    holiday vacation annual_leave time_off, salary wage pay, employee staff worker, boss manager supervisor,
    remote from_home, quit resign, doctor physician, medicine medication drug pill, pill tablet, start begin commence,
    end finish, stop cease, big large, small little, fast quick rapid, late delay, need require, allow permit,
    sync synchronise synchronize, ban forbid prohibit, choose select pick, help assist support, get receive obtain, show display, build construct,
    create establish, die death, born birth, movie film, photo picture image, maximum limit, problem issue trouble,
    safe secure, gift present, collect pick_up, country nation, city town, job occupation, goal aim purpose`,
  // An email address is no address, and a phone number is found beside "Phone:".
  rejoin: (text) => text.replace(/(?<=mail) address\b|(?<=phone) number\b/g, ''),
  personal: {
    asks: /\b(?:i|im|my|me|we|our|you|your|please)\b/i,
    answers:
      /\b(?:you|your|we|our|please|must|shall|should|(?:may|can) be|(?:customer|employee|guest|user)s?)\b/i,
  },
  expectations: [
    { asks: asksFor('(?:(?:tele)?phone|contact) number'), ...PHONE_NUMBER },
    { asks: asksFor('e-?mail address'), ...EMAIL_ADDRESS },
    {
      asks: /\bhow (?:long|soon|often|quickly|fast)\b/i,
      answers: new RegExp(String.raw`\b(?:${PERIOD}|daily|weekly|monthly|yearly|annually)\b`, 'i'),
    },
    {
      asks: /\bhow much (?:is|are|for)\b|\b(?:how much|what) (?:do|does|will|would)\b.*\bcost\b/i,
      answers: PRICE,
      needs: new RegExp(
        String.raw`${NUMBER}|${PRICE.source}|\b(?:cost|pric|fee|charge|rate|pay|paid|includ)`,
        'i',
      ),
    },
    { asks: /\bhow much\b|\b(?:cost|price|fee)s?\b/i, answers: PRICE },
    { asks: /\bpercent(?:age)?\b/i, answers: /%|\bper ?cent\b/i },
    {
      asks: /\bhow (?:many|old|far|big|large|high|tall|heavy)\b|\bnumber\b/i,
      answers: new RegExp(NUMBER, 'i'),
    },
    { asks: /\b(?:what|which) (?:year|decade|century)\b/i, answers: /\b\d{3,4}s?\b|\bcentury\b/i },
    {
      asks: /^\W*when\b|\bwhen\W*$|\b(?:what|which) (?:time|date|day|month)\b|\bhours\b/i,
      answers: new RegExp(
        String.raw`\b(?:(?:1\d|20)\d\ds?|\d+ ?[ap]m|\d+:\d\d|\d+(?:st|nd|rd|th)|${MONTH}|[a-z]+days?|noon|midnight|${PERIOD})\b`,
        'i',
      ),
    },
    { asks: /\bwho(?:m|se)?\b|\bwhere\b/i, answers: /[\p{Ll},] \p{Lu}\p{Ll}/u },
    { asks: /\bwhy\b/i, answers: /\b(?:because|due to|since|so that|in order to|reason|as a result)\b/i },
  ],
};
