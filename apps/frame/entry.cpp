// Compiled for each program, which the build tells the name of its table. It includes nothing, so
// that this costs nothing.

namespace fftcore::app {

struct Command;
Command program_command();
int run_program(Command (*make_program)(), int argc, char** argv);

}  // namespace fftcore::app

int main(int argc, char** argv) {
  return fftcore::app::run_program(fftcore::app::program_command, argc, argv);
}
