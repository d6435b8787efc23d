package org.cascadelang.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cascadelang.core.frontend.Wording;

/** A CSV file of disturbances: a header, a first column of times, and a column for each port. */
final class RecordedDisturbances {
    private final Path file;
    private final List<String> ports;
    private final List<double[]> rows = new ArrayList<>();

    private RecordedDisturbances(Path file, List<String> ports) {
        this.file = file;
        this.ports = ports;
    }

    /** Reads a file, or throws an {@link IllegalArgumentException} with a message for users. */
    static RecordedDisturbances read(Path file) {
        try {
            String text = Files.readString(file).replace("\uFEFF", "");
            String header =
                    text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
            char delimiter = header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setTrim(true)
                    .get();
            try (CSVParser parser = CSVParser.parse(text, format)) {
                return parse(file, parser, delimiter == ';');
            }
        } catch (NoSuchFileException missing) {
            throw new IllegalArgumentException("there is no file " + file, missing);
        } catch (CharacterCodingException notText) {
            throw new IllegalArgumentException(file + " is not text in UTF-8; export it as CSV", notText);
        } catch (IOException | UncheckedIOException failure) {
            throw new IllegalArgumentException(file + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    private static RecordedDisturbances parse(Path file, CSVParser parser, boolean allowsDecimalComma) {
        Iterator<CSVRecord> records = parser.iterator();
        List<String> header = records.hasNext() ? records.next().toList() : List.of();
        if (header.size() < 2 || Scenario.isNumber(header.get(0))) {
            throw new IllegalArgumentException(
                    file + " needs a header that names the time and then each port, such as 'time,s1.w1'");
        }
        RecordedDisturbances table = new RecordedDisturbances(file, header.subList(1, header.size()));
        while (records.hasNext()) {
            List<String> cells = records.next().toList();
            if (!cells.stream().allMatch(String::isEmpty)) {
                table.add(cells, allowsDecimalComma, parser.getCurrentLineNumber());
            }
        }
        if (table.rows.isEmpty()) {
            throw new IllegalArgumentException(file + " has no rows below its header");
        }
        return table;
    }

    private void add(List<String> cells, boolean allowsDecimalComma, long line) {
        String place = file + ", line " + line + ": ";
        if (cells.size() != ports.size() + 1) {
            throw new IllegalArgumentException(
                    place + Wording.count(cells.size(), "cell") + ", but the header has " + (ports.size() + 1));
        }
        double[] row = new double[cells.size()];
        for (int i = 0; i < row.length; i++) {
            String cell = allowsDecimalComma ? cells.get(i).replace(',', '.') : cells.get(i);
            row[i] = Scenario.isNumber(cell) ? Scenario.number(cell) : Double.NaN;
            if (!Double.isFinite(row[i])) {
                throw new IllegalArgumentException(place + "'" + cells.get(i) + "' is not a finite number");
            }
        }
        if (rows.isEmpty() ? row[0] < 0 : row[0] <= rows.get(rows.size() - 1)[0]) {
            throw new IllegalArgumentException(place + "the times must rise, from 0 or later");
        }
        rows.add(row);
    }

    /** Returns the names in the header, after that of the time. */
    List<String> ports() {
        return ports;
    }

    double[] times() {
        return rows.stream().mapToDouble(row -> row[0]).toArray();
    }

    double[] values(int port) {
        return rows.stream().mapToDouble(row -> row[port + 1]).toArray();
    }
}
