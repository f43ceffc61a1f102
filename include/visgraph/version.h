#pragma once

// CMakeLists.txt reads the version from here.
#define VISGRAPH_VERSION "0.1.0"
