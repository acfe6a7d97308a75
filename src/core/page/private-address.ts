const LOCAL_NAME = /^[^.]*$|\.(?:localhost|local|localdomain|internal|intranet|lan|home|corp|home\.arpa)$/;

/** The ranges that are not the public internet, as [first address, prefix length]. RFC 6890. */
const PRIVATE_RANGES: [string, number][] = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['224.0.0.0', 3],
];

const numberOf = (address: string): number =>
  address.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);

/** `URL` has already rewritten the octal, hexadecimal and short forms of an address. */
function isPrivateHost(hostname: string): boolean {
  // Only 2000::/3 is public, and 6to4 (2002::/16) can wrap a private IPv4 address.
  if (hostname.startsWith('[')) return !/^\[(?!2002:)[23][0-9a-f]{3}:/.test(hostname);
  if (!/^[\d.]+$/.test(hostname)) return LOCAL_NAME.test(hostname.replace(/\.+$/, ''));
  return PRIVATE_RANGES.some(([first, bits]) => (numberOf(hostname) ^ numberOf(first)) >>> (32 - bits) === 0);
}

/** Whether a page or a redirect may lead to `url`: a private address must be on the host that the user chose. */
export function mayLeadTo(url: string, chosenUrl: string): boolean {
  const { hostname } = new URL(url);
  return !isPrivateHost(hostname) || (URL.canParse(chosenUrl) && new URL(chosenUrl).hostname === hostname);
}
