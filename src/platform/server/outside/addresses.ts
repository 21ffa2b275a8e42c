import { BlockList, isIPv4 } from 'node:net';

const NOT_PUBLIC = new BlockList();
const GLOBAL_UNICAST = new BlockList();

for (const subnet of [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'],
  ...['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
]) {
  const [address = '', prefix] = subnet.split('/');
  NOT_PUBLIC.addSubnet(address, Number(prefix));
}

// 6to4 and Teredo addresses carry an IPv4 address, which could be a private one.
NOT_PUBLIC.addSubnet('2002::', 16, 'ipv6');
NOT_PUBLIC.addSubnet('2001::', 32, 'ipv6');
GLOBAL_UNICAST.addSubnet('2000::', 3, 'ipv6');

export function isPublicAddress(address: string): boolean {
  if (isIPv4(address)) return !NOT_PUBLIC.check(address);

  return GLOBAL_UNICAST.check(address, 'ipv6') && !NOT_PUBLIC.check(address, 'ipv6');
}
