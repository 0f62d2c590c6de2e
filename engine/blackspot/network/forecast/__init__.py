"""What a site would see with no work done, once its bad luck is taken out."""
