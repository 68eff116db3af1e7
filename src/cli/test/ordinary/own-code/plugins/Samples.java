import java.util.List;
import org.anymark.epa.EventDispatcher;
import org.anymark.epa.Plugin;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.event.BuildStarted;

/** Uses names that the builder has come to use too. */
public class Samples implements Plugin {
    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> event.addFilter("where", text -> text + " is here"));
        events.registerForEvent(BeforeRenderPage.class, event -> {
            event.setVariable("languages", List.of("Java", "Kotlin"));
            event.setVariable("untranslated", 3);
            event.setVariable("tags", "tea, water");
            event.setVariable("components", List.of("lid"));
        });
        events.registerForEvent(BuildFinished.class, event -> event.addFile(".nojekyll", ""));
    }
}
