package agon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
    public static Run of(String... arguments) {
        return withInput("", arguments);
    }

    public static Run withInput(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out), new PrintWriter(err), false);
        int status = Main.run(terminal, arguments);
        return new Run(status, out.toString(), err.toString());
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    public JsonObject firstGame() {
        return json().getAsJsonArray("games").get(0).getAsJsonObject();
    }

    /** All that was printed, without the times. */
    public String transcript() {
        return (err + out).replaceAll("\\d+\\.\\d+ s\\.", "0 s.").replaceAll("(?<=Seconds\":)[\\d.E-]+", "0")
                + "exit status " + status + "\n";
    }
}
