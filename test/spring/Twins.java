import java.nio.file.*;
import java.util.*;
import java.util.stream.Collectors;
import org.springframework.beans.factory.BeanIsAbstractException;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.Resource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/**
 * Starts configurations in Spring, over the twins of the classes in twins.ts, and describes their beans as ours.ts does.
 * Each line of the input is a start: a bean file, its profiles, its system properties and the names to ask for, between
 * tabs. Each line of the output is its outcome.
 */
public class Twins {
  static final List<String> events = new ArrayList<>();

  public static class Part {
    final Map<String, Object> state = new TreeMap<>();

    public Part() {}
    public Part(String first) { state.put("first", first); }
    public Part(String first, String second) { this(first); state.put("second", second); }
    public static Part make() { return new Part("made"); }
    public static Part build() { return new Part("built"); }

    public void setLabel(String label) { state.put("label", label); }
    public void setSize(int size) { state.put("size", size); }
    public void setFriend(Part friend) { state.put("friend", friend); }
    public void setParts(List<Part> parts) { state.put("parts", parts); }
    public void setTags(List<String> tags) { state.put("tags", tags); }
    public void setCounts(List<Integer> counts) { state.put("counts", counts); }
    public void setMarks(Set<String> marks) { state.put("marks", marks); }
    public void setNotes(Map<String, String> notes) { state.put("notes", notes); }
    public void setSettings(Properties settings) { state.put("settings", settings); }

    void note(String method) { events.add(method + " " + state.get("label")); }
    public void start() { note("start"); }
    public void stop() { note("stop"); }
  }

  public static class Gear extends Part {
    public Gear() {}
    public Gear(String first) { super(first); }
    public Gear(String first, String second) { super(first, second); }

    public void open() { note("open"); }
    public void close() { note("close"); }
  }

  static String describe(Object value, Map<Object, Integer> seen) {
    if (value instanceof Part part) {
      if (seen.containsKey(part)) return "#" + seen.get(part);
      seen.put(part, seen.size());
      return part.getClass().getSimpleName() + describe(part.state, seen);
    }
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      for (var entry : new TreeMap<>(map).entrySet()) parts.add(entry.getKey() + "=" + describe(entry.getValue(), seen));
      return "{" + String.join(",", parts) + "}";
    }
    if (!(value instanceof Collection<?> items)) return value instanceof String ? "'" + value + "'" : String.valueOf(value);
    for (Object item : items) parts.add(describe(item, seen));
    return "[" + String.join(",", parts) + "]";
  }

  /** Validating a file takes far longer than starting it, so that is done once for all its starts. */
  static class Reader extends XmlBeanDefinitionReader {
    static final Map<String, Document> documents = new HashMap<>();

    Reader(GenericApplicationContext context) { super(context); }

    @Override
    protected Document doLoadDocument(InputSource source, Resource resource) throws Exception {
      String key = resource.getFile().getCanonicalPath();
      if (documents.size() > 100) documents.clear();
      if (!documents.containsKey(key)) documents.put(key, super.doLoadDocument(source, resource));
      return documents.get(key);
    }
  }

  static List<String> listOf(String text) {
    return Arrays.stream(text.split(",")).filter(item -> !item.isEmpty()).collect(Collectors.toList());
  }

  static String start(String file, List<String> profiles, List<String> names) {
    List<String> beans = new ArrayList<>();
    Map<Object, Integer> seen = new IdentityHashMap<>();
    events.clear();
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      context.getEnvironment().setActiveProfiles(profiles.toArray(new String[0]));
      new Reader(context).loadBeanDefinitions("file:" + file);
      context.refresh();
      for (String name : names) {
        try {
          if (context.containsBean(name)) beans.add(name + ":" + describe(context.getBean(name), seen));
        } catch (BeanIsAbstractException template) {
          // A template is no bean.
        }
      }
    } catch (RuntimeException | StackOverflowError failure) {
      Throwable cause = failure;
      while (cause.getCause() != null) cause = cause.getCause();
      return "fails: " + String.valueOf(cause.getMessage()).replace(Path.of(file).getParent() + "/", "").replaceAll("\\s+", " ");
    }
    return String.join(" ", beans) + " | " + String.join(", ", events);
  }

  public static void main(String[] arguments) throws Exception {
    java.util.logging.LogManager.getLogManager().reset();
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      String[] fields = line.split("\t", -1);
      List<String> properties = listOf(fields[2]);
      for (String property : properties) System.setProperty(property.split("=")[0], property.split("=")[1]);
      System.out.println(start(fields[0], listOf(fields[1]), listOf(fields[3])));
      for (String property : properties) System.clearProperty(property.split("=")[0]);
    }
  }
}
