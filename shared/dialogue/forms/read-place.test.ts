import { expect, it } from 'vitest';
import { readPlace } from './read-place';

it.each([
  '-33.8568, 151.2153',
  'geo:-33.8568,151.2153?z=3',
  'Here: https://www.openstreetmap.org/?mlat=-33.8568&mlon=151.2153#map=17/-33.1/151.1',
  'https://www.google.com/maps/place/Opera/@-33.1,151.1,17z/data=!3m1!8m2!3d-33.8568!4d151.2153',
  'https://maps.apple.com/?ll=-33.8568,151.2153&q=Opera',
  'https://l.facebook.com/l.php?u=https%3A%2F%2Fwww.bing.com%2Fmaps%3Fv%3D2%26where1%3D-33.8568%252C%2B151.2153',
])('reads the place in %s', (text) => {
  expect(readPlace(text)).toEqual({ latitude: -33.8568, longitude: 151.2153 });
});

it.each(['', 'between 12.30, 14.00 please', '33.8568 S, 151.2153 E', '151.2153, -33.8568'])(
  'reads no place in "%s"',
  (text) => {
    expect(readPlace(text)).toBeUndefined();
  },
);
