import org.anymark.epa.EventDispatcher;
import org.anymark.epa.Plugin;
import org.anymark.site.event.BuildFinished;

/** Writes a file that the importer has come to write too. */
public class Pages implements Plugin {
    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildFinished.class, event -> event.addFile(".nojekyll", ""));
    }
}
