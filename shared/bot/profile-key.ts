/** The key of the profile that a name such as `user.first_name` stands for. */
export function profileKeyOf(name: string): string | undefined {
  const key = /^user\.(.+)/s.exec(name)?.[1];
  // The id decides whose memory and conversations these are, so only a channel or the site may give it.
  return key === 'id' ? undefined : key;
}
