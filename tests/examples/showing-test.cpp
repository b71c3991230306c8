#include <gmock/gmock.h>

#include "tests/support/program.hh"

namespace tests {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string kAwkwardPlaces =
    "name,x,y\n<b>&,0,0\n\"say \"\"hi\"\"\\\",0,3\n\x1b[2J\xC2\x9B,4,3\n=cmd(),4,0\n";

TEST(Showing, NamesStayText) {
  const Folder folder;
  const std::string input = folder.write("places.csv", kAwkwardPlaces);
  const Outcome text = run_program(
      {"tsp", input, "--picture", folder.path("tour.svg"), "--output", folder.path("tour.csv")});
  EXPECT_THAT(text.out, HasSubstr(R"(\x1b[2J\xc2\x9b)"));
  EXPECT_THAT(folder.read("tour.svg"), HasSubstr("&#60;b&#62;&#38;"));
  EXPECT_THAT(folder.read("tour.svg"), Not(HasSubstr("\x1b")));
  EXPECT_THAT(folder.read("tour.csv"), HasSubstr("\n'=cmd()\n"));
  const Outcome json = run_program({"tsp", input, "--json", "--picture", folder.path("tour.dot")});
  EXPECT_THAT(json.out, HasSubstr(R"(\u001b[2J\u009b)"));
  EXPECT_THAT(folder.read("tour.dot"), HasSubstr(R"(label="say \"hi\"\\")"));
}

TEST(Showing, PicturesMarkWhatIsRemoved) {
  const auto marked = [](std::vector<std::string> arguments) {
    const Folder folder;
    arguments.insert(arguments.end(), {folder.write("graph", "a b 5\nb c 5\nc a 1\nc d 9\n"),
                                       "--picture", folder.path("graph.dot")});
    EXPECT_EQ(run_program(arguments).status, 0);
    std::istringstream lines(folder.read("graph.dot"));
    std::string edges;
    for (std::string line; std::getline(lines, line);)
      if (line.find("dashed") != std::string::npos) edges += line.substr(2, 8) + ';';
    return edges;
  };
  EXPECT_EQ(marked({"fas"}), "v2 -> v0;");
  EXPECT_EQ(marked({"partition", "--parts", "2"}), "v0 -- v1;v1 -- v2;");
  EXPECT_EQ(marked({"bonds", "--parts", "2", "--max-edges", "1"}), "v2 -- v3;");
}

TEST(Showing, RefusesAPictureBeforeTheSearch) {
  const Folder folder;
  EXPECT_THAT(refusal("fvs", "a b\n", {"--picture", folder.path("a.png")}),
              HasSubstr(".svg or .dot"));
  EXPECT_THAT(refusal("fvs", "a b\n", {"--picture", folder.path("a.svg")}),
              HasSubstr("coordinates"));
  EXPECT_THAT(refusal("fvs", "a b\n",
                      {"--picture", folder.path("a.dot"), "--output", folder.path("a.dot")}),
              HasSubstr("would overwrite"));
  const std::string weights = folder.write("weights", "a 2\n");
  EXPECT_THAT(refusal("fvs", "a b\n", {"--weights", weights, "--output", weights}),
              HasSubstr("would overwrite"));
}

}  // namespace
}  // namespace tests
