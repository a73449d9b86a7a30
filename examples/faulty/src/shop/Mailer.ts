/** Sends the shop's mail. */
export class Mailer {
  /** The address that mail comes from. */
  sender = '';
  /** How the connection is secured. */
  security: 'none' | 'starttls' | 'tls' = 'tls';
}
