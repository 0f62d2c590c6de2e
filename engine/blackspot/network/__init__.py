"""Where the harm is: placing crashes, finding and classifying sites, and the forecast."""
