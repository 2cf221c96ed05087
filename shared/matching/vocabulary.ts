/** Each group is a given name and what its bearers are also called. */
const GIVEN_NAMES = `abigail abby abbie gail|abraham abe|albert al bert|alexander alex alec sandy sasha xander
|alexandra alex lexi sandra sasha|alfred al alf fred|alison ali allie|amanda mandy|andrew andy drew|angela angie
|ann anne anna annie nan|anthony tony|antonio toni tono|arthur art|barbara barb babs|benjamin ben benny benji
|bernard bernie|beverly bev|bradley brad|caroline carol carrie|charles charlie chuck chas|charlotte lottie charlie
|catherine katherine kathryn kathleen cathy kathy kate katie kat kay kitty|christine christina chris tina chrissy
|christopher chris kit topher|cynthia cindy|daniel dan danny|danielle dani|david dave davy|deborah debra deb debbie
|dmitri dima|dolores lola|donald don donnie|dorothy dot dottie dolly|douglas doug|edward ed eddie ted teddy ned
|eleanor ellie nell nora|elizabeth liz lizzie beth betty betsy eliza libby bess|emily em emmy|enrique quique
|eugene gene|florence flo|frances fran frannie|francis frank|francisco paco pancho|frederick fred freddie fritz
|gabriel gabe|geoffrey jeffrey jeff geoff|gerald gerry jerry|giuseppe beppe|gregory greg|guillermo memo
|harold hal harry|henry hank harry hal|ignacio nacho|isabel isabella izzy bella|jacob jake|jacqueline jackie
|james jim jimmy jamie|janet jan|jennifer jen jenny jenn|jessica jess jessie|johannes hans|john jack johnny jon
|jonathan jon jonny|jose pepe|joseph joe joey|josephine jo josie|joshua josh|judith judy|kenneth ken kenny
|kimberly kim|lawrence laurence larry|leonard len leo lenny|louis lou|manuel manolo manny|mary molly polly mae
|margaret maggie meg peggy marge greta|martin marty|matthew matt matty|melissa mel missy|michael mike mick mikey
|michelle shelly|mikhail misha|nathaniel nathan nate nat|nicholas nick nicky|nicole nikki|oliver ollie|olivia liv
|pamela pam|patricia pat patty trish tricia|patrick pat paddy|peter pete|philip phillip phil pip|raymond ray
|rebecca becky becca|richard rick ricky rich dick|robert rob bob bobby robbie bert|ronald ron ronnie|russell russ
|samantha sam sammy|samuel sam sammy|sandra sandy|sarah sara sally sadie|stephanie steph|stephen steven steve
|susan sue susie suzy|terence terry|theodore theo ted teddy|theresa teresa terri tess|thomas tom tommy
|timothy tim timmy|victoria vicky vicki tori|vincent vince vinny|virginia ginny|walter walt wally
|william will bill billy willy liam|zachary zach zack`;

/** Names of their own, though one slip away from another. */
const NEAR_NAMES = `mark maria mario marie paul paula eric erica carl carla julia julian joan jane june jean dean sean
alan adam laura lara lisa luis daniela gabriela andrea roberta martina jason mason karen darren emma ella`;

const formalNames = new Map<string, string[]>();
for (const group of [...GIVEN_NAMES.split('|'), ...NEAR_NAMES.split(/\s/)]) {
  const names = group.trim().split(' ');
  for (const name of names) formalNames.set(name, [...(formalNames.get(name) ?? []), names[0] as string]);
}

/** The given names that a word may stand for: `ted` gives `edward` and `theodore`. */
export function formalNamesOf(word: string): string[] | undefined {
  return formalNames.get(word);
}

const SHORT_FORMS = `street:st saint:st road:rd avenue:ave av:ave boulevard:blvd drive:dr lane:ln court:ct place:pl
square:sq highway:hwy parkway:pkwy terrace:ter crescent:cres suite:ste apartment:apt mount:mt fort:ft north:n
south:s east:e west:w first:1st second:2nd third:3rd fourth:4th fifth:5th sixth:6th seventh:7th eighth:8th
ninth:9th tenth:10th strasse:str junior:jr senior:sr brothers:bros international:intl centre:center gray:grey`;

export const shortForms = new Map(SHORT_FORMS.split(/\s/).map((pair) => pair.split(':') as [string, string]));

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Words that say nothing about which thing a name means. */
export const fillers =
  setOf(`the and of mr mrs ms miss dr prof inc incorporated ltd limited llc co company corp
corporation gmbh plc`);

/** Words that make another thing of a name, even when only one side has them. */
export const editions = setOf('pro max mini plus ultra lite xl xxl ii iii iv jr');

/** Words that, like numbers, make another thing of a name when each side has its own. */
export const options = setOf(`black white red blue green grey silver gold pink yellow purple brown orange navy
small medium large mens womens kids left right`);

/** What people and spreadsheets write in a cell that has no value. */
export const placeholders = setOf('n/a null none nan unknown tbd #n/a #div/0! #ref! #value! #name? #num!');

export const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
