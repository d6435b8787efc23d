package org.cascadelang.lang.ide.internal.view;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.internal.text.BundledResources;

/** Puts the design view's markup, style and scripts together, so that no editor has to serve files. */
public final class ViewPage {
    private static final String FOLDER = "/org/cascadelang/lang/ide/view/";
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
    private static final List<String> SCRIPTS =
            List.of("host.js", "layout.js", "network.js", "plots.js", "sliders.js", "page.js");

    private ViewPage() {}

    /** Returns the page. Its policy lets only these scripts run, and lets it load nothing. */
    public static String html() {
        String library = script(Stream.of(D3));
        String own = script(SCRIPTS.stream().map(name -> FOLDER + name));
        return BundledResources.text(FOLDER + "page.html")
                .replace("@hashes@", hash(library) + " " + hash(own))
                .replace("<!-- style -->", "<style>" + BundledResources.text(FOLDER + "page.css") + "</style>")
                .replace("<!-- scripts -->", "<script>" + library + "</script><script>" + own + "</script>");
    }

    /** A browser takes the hash after it has made the line ends uniform. */
    private static String script(Stream<String> paths) {
        return paths.map(BundledResources::text)
                .collect(Collectors.joining("\n"))
                .replace("\r\n", "\n");
    }

    private static String hash(String script) {
        byte[] digest =
                Hashing.sha256().hashString(script, StandardCharsets.UTF_8).asBytes();
        return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    }
}
