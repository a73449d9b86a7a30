package shop;

public abstract class Service {
  private int timeout = 30;

  /** Seconds to wait for an answer. */
  public void setTimeout(int timeout) {
    this.timeout = timeout;
  }
}
