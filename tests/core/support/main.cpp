// Catch2 2 compiles its main here. Catch2 3 ignores this, and links one.
#define CATCH_CONFIG_MAIN
#include "support/catch.hpp"
