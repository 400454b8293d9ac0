package agon.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a whole process, measured by GNU time. */
record MeasuredRun(int status, String output, double seconds, double cpuSeconds, double megabytes) {
    static MeasuredRun of(List<String> command) throws IOException, InterruptedException {
        Path figures = Files.createTempFile("agon-bench", ".time");
        try {
            List<String> timed =
                    new ArrayList<>(List.of("/usr/bin/time", "-q", "-f", "%U %S %M", "-o", figures.toString()));
            timed.addAll(command);
            long start = System.nanoTime();
            Process process =
                    new ProcessBuilder(timed).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int status = process.waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            String[] measured = Files.readString(figures).strip().split(" ", -1);
            double cpu = Double.parseDouble(measured[0]) + Double.parseDouble(measured[1]);
            return new MeasuredRun(status, output, seconds, cpu, Double.parseDouble(measured[2]) / 1024);
        } finally {
            Files.delete(figures);
        }
    }
}
