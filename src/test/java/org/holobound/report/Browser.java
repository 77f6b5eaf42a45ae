package org.holobound.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, driven through a pipe, in which no host name resolves. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final Path log;
  private final List<JsonNode> events = new ArrayList<>();
  private String session = "";
  private int calls;

  /** The program that CHROMIUM names, or one on the path. */
  static Optional<Path> find() {
    return Optional.ofNullable(System.getenv("CHROMIUM"))
        .map(Path::of)
        .or(
            () ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .flatMap(
                        folder ->
                            Stream.of("chromium", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                    .filter(Files::isExecutable)
                    .findFirst());
  }

  Browser(Path program, Path scratch) throws IOException {
    log = scratch.resolve("chromium.log");
    // Chromium takes commands on descriptor 3 and answers on 4. Its sandbox refuses to run as root.
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec \"$0\" \"$@\" 3<&0 4>&1 0</dev/null 1>&2",
                program.toString(),
                "--headless",
                "--remote-debugging-pipe",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--hide-scrollbars",
                "--user-data-dir=" + scratch.resolve("profile"),
                "about:blank")
            .redirectError(log.toFile())
            .start();
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).path("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(Path page, int width, int height) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(receive());
    }
  }

  /** The value of a JavaScript expression. */
  JsonNode evaluate(String script) throws IOException {
    JsonNode answer = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    if (answer.has("exceptionDetails")) {
      throw new AssertionError(script + " threw " + answer.path("exceptionDetails"));
    }
    return answer.path("result").path("value");
  }

  /** The text of each element that the selector finds. */
  List<String> texts(String selector) throws IOException {
    List<String> texts = new ArrayList<>();
    evaluate("[...document.querySelectorAll(" + quoted(selector) + ")].map(e => e.textContent)")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  void click(String selector) throws IOException {
    evaluate("document.querySelector(" + quoted(selector) + ").click()");
  }

  /** Replaces a field's text as the keyboard would. */
  void type(String selector, String text) throws IOException {
    evaluate(
        "{ const e = document.querySelector(" + quoted(selector) + "); e.focus(); e.select(); }");
    call("Input.insertText", Map.of("text", text));
  }

  void clickAt(double x, double y) throws IOException {
    for (String type : List.of("mouseMoved", "mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
  }

  void screenshot(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    String png = call("Page.captureScreenshot", Map.of()).path("data").asText();
    Files.write(file, Base64.getDecoder().decode(png));
  }

  /** Every request since the page was opened. */
  List<String> requests() {
    return events("Network.requestWillBeSent").stream()
        .map(event -> event.at("/params/request/url").asText())
        .toList();
  }

  /** Errors of scripts, and whatever the page's policy refused. */
  List<JsonNode> complaints() {
    return events("Runtime.exceptionThrown|Log.entryAdded");
  }

  private List<JsonNode> events(String methods) {
    return events.stream().filter(event -> event.path("method").asText().matches(methods)).toList();
  }

  private static String quoted(String text) throws IOException {
    return JSON.writeValueAsString(text);
  }

  JsonNode call(String method, Map<String, ?> parameters) throws IOException {
    var message = JSON.createObjectNode().put("id", ++calls).put("method", method);
    message.putPOJO("params", parameters);
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    process.getOutputStream().write(JSON.writeValueAsBytes(message));
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
    JsonNode answer = receive();
    while (answer.path("id").asInt() != calls) {
      events.add(answer);
      answer = receive();
    }
    if (answer.has("error")) {
      throw new IOException(method + ": " + answer.path("error"));
    }
    return answer.path("result");
  }

  private JsonNode receive() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != 0;
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new IOException("Chromium ended: " + Files.readString(log));
      }
      message.write(next);
    }
    return JSON.readTree(message.toByteArray());
  }

  /** Chromium ends when its pipe closes. */
  @Override
  public void close() throws IOException, InterruptedException {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.getOutputStream().close();
    if (!process.waitFor(20, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
