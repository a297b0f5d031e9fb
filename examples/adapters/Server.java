import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;

/**
 * Fits an interpreter on the JVM to {@code semlab diff --against-server}.
 *
 * <pre>semlab diff --lang xfiber --against-server 'java -Xss64m -cp student.jar Server.java Student run'</pre>
 *
 * The named method is static (in Scala, a method of an object). It takes a program's text, and returns its
 * value as the language prints it. Anything that it throws is an error of the program. What the interpreter
 * prints goes to standard error.
 */
public final class Server {
    public static void main(String[] args) throws Exception {
        if (args.length != 2) {
            System.err.println("usage: java -cp JARS Server.java CLASS METHOD");
            System.exit(2);
        }
        PrintStream replies = System.out;
        System.setOut(System.err);
        Method interpret = Class.forName(args[0]).getMethod(args[1], String.class);
        var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request; (request = requests.readLine()) != null; ) {
            try {
                replies.println("{\"value\": " + quoted(interpret.invoke(null, source(request))) + "}");
            } catch (InvocationTargetException thrown) {
                replies.println("{\"error\": " + quoted(thrown.getCause()) + "}");
            }
            replies.flush();
        }
    }

    /** The program's text, which is the value of a request's first field. */
    private static String source(String request) {
        var text = new StringBuilder();
        for (int at = request.indexOf('"', request.indexOf(':')) + 1; request.charAt(at) != '"'; at++) {
            if (request.charAt(at) != '\\') {
                text.append(request.charAt(at));
            } else if (request.charAt(++at) == 'u') {
                text.append((char) Integer.parseInt(request, at + 1, at + 5, 16));
                at += 4;
            } else {
                text.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(request.charAt(at))));
            }
        }
        return text.toString();
    }

    private static String quoted(Object value) {
        var json = new StringBuilder("\"");
        for (char c : String.valueOf(value).toCharArray()) {
            boolean isPlain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            json.append(isPlain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
        }
        return json.append('"').toString();
    }
}
