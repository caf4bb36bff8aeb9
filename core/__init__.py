"""The science. `core.api` is the public interface; every other module is private."""
