import { BlockList, isIP } from 'node:net';

export interface Subnet {
  address: string;
  bits: number;
  family: 'ipv4' | 'ipv6';
}

/** Reads `10.1.0.0/24` or `fd00::/64`. */
export function parseSubnet(text: string): Subnet | undefined {
  const [, address = '', bits] = /^([\da-f.:]+)\/(0|[1-9]\d*)$/i.exec(text) ?? [];
  const family = familyOf(address);
  return family && Number(bits) <= longestPrefix[family] ? { address, bits: Number(bits), family } : undefined;
}

/** Whether an address is in `range`, which is a subnet or a single address. */
export function isInRange(address: string, range: string): boolean {
  const family = familyOf(address);
  const subnet = family && parseSubnet(range.includes('/') ? range : `${range}/${longestPrefix[family]}`);
  if (!family || subnet?.family !== family) return false;
  const list = new BlockList();
  list.addSubnet(subnet.address, subnet.bits, family);
  return list.check(address, family);
}

/** `10.1.0.5/24` and `10.1.0.0/24` are one subnet, and engines differ in which they report. */
export function sameSubnet(one: string, other: string): boolean {
  const subnet = parseSubnet(one);
  return subnet !== undefined && subnet.bits === parseSubnet(other)?.bits && isInRange(subnet.address, other);
}

const longestPrefix = { ipv4: 32, ipv6: 128 };

function familyOf(address: string): Subnet['family'] | undefined {
  const version = isIP(address);
  if (version === 0) return undefined;
  return version === 4 ? 'ipv4' : 'ipv6';
}
