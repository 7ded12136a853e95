// All that taking a seat needs, online or off. It is a file apart, which is fetched only when one is asked for.
export { openVenue } from '../../rules/expedition/venue.ts';
export { dialLocally } from './local-link.ts';
export { Seat } from './seat.ts';
