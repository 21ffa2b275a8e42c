/** In dBm. The usual one takes nearly anything that a phone can hear. */
export const RSSI_RANGE = { least: -110, most: -30, usual: -90 };

export const MOST_BEACONS = 10;
