import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/**
 * Lets a test kill a worker that is sure to hold a task. The doomed worker hangs in its second
 * simulation and opens the gate, and until then the other waits. Advice is the same everywhere.
 */
public final class Gated implements ManagementProcedure {
  private static final AtomicInteger CALLS = new AtomicInteger();

  @Override
  public Advice advise(FisheryData data) {
    String gate = System.getenv("GATE");
    try {
      if (System.getenv("DOOMED") == null) {
        while (gate != null && !Files.exists(Path.of(gate))) {
          Thread.sleep(20);
        }
      } else if (CALLS.incrementAndGet() > 10) {
        Files.writeString(Path.of(gate), "");
        Thread.sleep(Long.MAX_VALUE);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
    if (data.year() == 2018 && (long) (1e6 * data.index().meanOfLast(3)) % 3 == 0) {
      throw new IllegalStateException("an unlucky index");
    }
    return Advice.tac(100 * data.index().meanOfLast(3));
  }
}
