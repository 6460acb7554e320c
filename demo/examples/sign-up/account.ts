import {
  email,
  file,
  fileSize,
  fileType,
  model,
  notBlank,
  pattern,
  size,
  string,
} from 'bound-form';

/** The browser and the server check the same model. */
export const Account = model({
  userName: string(
    notBlank(),
    pattern(/[a-z0-9]{3,20}/, {
      message: 'must be 3 to 20 lower-case letters or digits',
    }),
  ),
  email: string(notBlank(), email()),
  password: string(notBlank(), size({ min: 8, max: 64 })),
  picture: file(
    fileSize({ max: 1_000_000 }),
    fileType({ extensions: ['png', 'jpg', 'jpeg'], checkContent: true }),
  ),
});
