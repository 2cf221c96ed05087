const WEB_ADDRESS = /(https?:\/\/[^\s<>]*[^\s<>.,;:!?)"'])/;

/** Plain text in pieces, with each web address made into a link. */
export function withLinks<Link>(text: string, link: (url: string) => Link): (string | Link)[] {
  return text.split(WEB_ADDRESS).map((piece, index) => (index % 2 ? link(piece) : piece));
}
