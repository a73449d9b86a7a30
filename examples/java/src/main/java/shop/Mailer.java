package shop;

public class Mailer extends Service {
  private String sender;

  /** The address that mail comes from. */
  public void setSender(String sender) {
    this.sender = sender;
  }
}
