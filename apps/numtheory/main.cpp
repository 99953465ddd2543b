#include "numtheory/commands.hpp"

namespace fftcore::app {

Command program_command() {
  std::vector<Command> commands = arithmetic_commands();
  for (Command& command : residue_commands()) commands.push_back(std::move(command));
  for (Command& command : prime_commands()) commands.push_back(std::move(command));
  commands.push_back(rsa_command());
  return {.name = "numtheory",
          .summary = "number theory from Euclid to RSA",
          .description =
              "Integers have any size, and may be written like 2^127-1 or 0x1f. An operand "
              "is a value, a file that holds one, or - for standard input.",
          .examples = {{"numtheory bezout 240 46", "prints 2 -9 47"},
                       {"numtheory powmod 5 13 7", "5^13 modulo 7"},
                       {"numtheory isprime 2^127-1", "test a number"},
                       {"numtheory factor 2^67-1", "its primes"},
                       {"numtheory rsa keygen -p 61 -q 53 -e 17", "a textbook key"}},
          .subcommands = std::move(commands)};
}

}  // namespace fftcore::app
