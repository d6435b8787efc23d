package org.cascadelang.bench;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;

/** Reads the plants that bench/run has drawn, so that the engine and the peer get the very same numbers. */
final class PlantFile {
    private static final Gson GSON = new Gson();

    private PlantFile() {}

    /** Reads {@code NAME.json} from the working directory. */
    static Network read(String name) {
        JsonObject plant;
        try {
            plant = JsonParser.parseString(Files.readString(Path.of(name + ".json")))
                    .getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException("start the benchmarks with bench/run, which draws their plants", e);
        }
        Network.Builder network = Network.builder(name);
        for (JsonElement each : plant.getAsJsonArray("subsystems")) {
            network.add(Subsystem.builder(text(each, "name"), matrix(each, "A"))
                    .couplingInput(matrix(each, "Bv"))
                    .actuator(matrix(each, "Bu"))
                    .port(matrix(each, "Bw"), matrix(each, "C"))
                    .build());
        }
        for (JsonElement each : plant.getAsJsonArray("couplings")) {
            network.couple(text(each, "to"), text(each, "from"), matrix(each, "H"));
        }
        return network.build();
    }

    private static String text(JsonElement object, String key) {
        return object.getAsJsonObject().get(key).getAsString();
    }

    private static Matrix matrix(JsonElement object, String key) {
        return Matrix.of(GSON.fromJson(object.getAsJsonObject().get(key), double[][].class));
    }
}
