const always = (shape: RegExp) => ({ answers: shape, needs: shape });

// These look the same in every language.
export const PHONE_NUMBER = always(/\d(?:[ ()./-]{0,2}\d){5}/);
export const EMAIL_ADDRESS = always(/\w@\w/);
