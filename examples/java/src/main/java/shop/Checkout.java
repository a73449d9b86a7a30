package shop;

import java.util.List;

public class Checkout extends Service {
  public enum Currency { EUR, GBP, USD }

  private Database database;
  private Mailer mailer;
  private Currency currency = Currency.EUR;
  private List<String> countries = List.of();

  public void setDatabase(Database database) {
    this.database = database;
  }

  public void setMailer(Mailer mailer) {
    this.mailer = mailer;
  }

  /** Where orders are shipped to. */
  public void setCountries(List<String> countries) {
    this.countries = countries;
  }

  /** The currency of all prices. */
  public void setCurrency(Currency currency) {
    this.currency = currency;
  }
}
