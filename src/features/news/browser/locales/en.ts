const en = {
  title: 'News',
  none: 'No news yet',
  all: 'All channels',
  readOn: 'Read on',
  channel: 'Channel',
  channels: 'Channels',
  channelsHint: 'Follow one to be notified of its news.',
  noChannels: 'Begin with a channel. Write news in it, or have it follow an RSS feed.',
  follow: 'Follow',
  following: 'Following',
  addChannel: 'Add a channel',
  nameHint: 'The university, or one of its departments.',
  feed: 'RSS or Atom address',
  feedHint: 'Optional. It is read now, and then every half hour.',
  showsMedia: 'Show pictures and video from other sites, which then see who reads',
  write: 'Write news',
  headline: 'Headline',
  text: 'Text',
  links: 'Links and videos',
  linksHint: 'One address on each line.',
};

declare module '#platform/browser/text' {
  interface Texts {
    news: typeof en;
  }
}

export default en;
