package shop;

public class Database extends Service {
  private final String host;
  private int port = 5432;

  public Database(String host) {
    this.host = host;
  }

  /** The TCP port of the server. */
  public void setPort(int port) {
    this.port = port;
  }

  public void connect() {
    System.out.println("Connecting to " + host + ":" + port);
  }
}
