#pragma once

#include "Output_file.h"
#include "arguments.h"

namespace visgraph::cli {

// Each reports failure by an exception, and leaves committing the output to its caller.
void run(const Info_arguments& arguments, Output_file& output);
void run(const Graph_arguments& arguments, Output_file& output);
void run(const Path_arguments& arguments, Output_file& output);
void run(const View_arguments& arguments, Output_file& output);

}  // namespace visgraph::cli
