package org.holobound.report;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * The page's frame, and its data. Data goes in only as JSON without angle brackets, the scripts
 * make only text nodes of it, and the page's policy forbids every other script and all requests.
 */
final class Page {
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "formula",
          "error-plot",
          "contour",
          "scatter",
          "detail",
          "table",
          "summary",
          "main");

  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final Writer out;
  private final String script;

  /** Writes all that comes before the data. */
  Page(Writer out) throws IOException {
    this.out = out;
    StringBuilder scripts = new StringBuilder("\"use strict\";\n");
    for (String name : SCRIPTS) {
      scripts.append(resource(name + ".js"));
    }
    script = scripts.toString();
    String style = resource("page.css");
    String policy =
        "default-src 'none'; style-src %s; script-src %s".formatted(hash(style), hash(script));
    out.write(resource("page.html").replace("{policy}", policy).replace("{style}", style));
  }

  /** Adds a value that the scripts find by this name, and parse when they need it. */
  void data(String name, Object value) throws IOException {
    String json = JSON.writeValueAsString(value).replace("<", "\\u003c").replace(">", "\\u003e");
    out.write(
        "<script type=\"application/json\" data-name=\"" + name + "\">" + json + "</script>\n");
  }

  void finish() throws IOException {
    out.write("<script>" + script + "</script>\n</body>\n</html>\n");
  }

  /** Browsers hash a text after making its line ends LF. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
