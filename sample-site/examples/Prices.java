import java.time.Duration;
import org.example.larder.Larder;

class Prices {
    // ANCHOR: create
    private final Larder<String, Price> prices = Larder.<String, Price>builder()
            .maxEntries(10_000)
            .expireAfter(Duration.ofMinutes(5))
            .build(catalogue::fetchPrice);
    // ANCHOR_END: create

    // ANCHOR: read
    Price priceOf(String sku) {
        return prices.get(sku);
    }
    // ANCHOR_END: read
}
