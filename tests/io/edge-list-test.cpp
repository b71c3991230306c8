#include "gecode-cutset/io/edge-list.hh"

#include <gmock/gmock.h>

#include "tests/support/small-graphs.hh"

namespace tests {
namespace {

using namespace std::string_literals;

io::Network edges_of(const std::string& bytes, std::vector<std::string>* warnings = nullptr) {
  const io::Text text = io::Text::decode("test", bytes, [=](const std::string& message) {
    if (warnings != nullptr) warnings->push_back(message);
  });
  return io::read_edge_list(text, io::ThreeColumns::from_to_weight);
}

TEST(EdgeList, ReadsTheSameGraphHoweverItIsSaved) {
  for (const std::string& bytes :
       {"café b 1.5\nb café 2\n"s, "café,b,1.5\r\n\r\n# note\r\nb, café ,2"s,
        "\xEF\xBB\xBF\"café\"\tb\t1,5\rb\tcafé\t2\r"s,
        "Imports, May;;\n;;\nWeight;From;To\n1,5;caf\xE9;b\n2;b;caf\xE9\n"s}) {
    SCOPED_TRACE(bytes);
    const io::Network network = edges_of(bytes);
    EXPECT_EQ(network.vertices[0], "café");
    EXPECT_EQ(network.edges, (Pairs{{0, 1}, {1, 0}}));
    EXPECT_THAT(network.edge_weights.value().values, testing::ElementsAre(15, 20));
    EXPECT_EQ(network.edge_weights.value().decimals, 1);
  }
}

TEST(EdgeList, ReadsUtf16) {
  EXPECT_EQ(edges_of("\xFF\xFE\xE9\0 \0b\0"s).vertices[0], "é");
}

TEST(EdgeList, WarnsOfARowThatMayBeAHeader) {
  std::vector<std::string> warnings;
  EXPECT_EQ(edges_of("module,imports\na,b\nb,a\n", &warnings).edges.size(), 3U);
  EXPECT_THAT(warnings,
              testing::ElementsAre(testing::StartsWith("test:1: this row is read as an edge")));
}

TEST(EdgeList, WarnsOfNamesThatDifferOnlyInCase) {
  std::vector<std::string> warnings;
  EXPECT_EQ(edges_of("app,db\ndb,App\n", &warnings).vertices.size(), 3);
  EXPECT_THAT(warnings, testing::ElementsAre(testing::HasSubstr("'app' and 'App'")));
}

TEST(EdgeList, RefusesACommaThatMaySetOffThousands) {
  EXPECT_THROW(edges_of("a;b;1,234\nb;a;2\n"), io::InputError);
  EXPECT_EQ(edges_of("a;b;1,234\nb;a;2,5\n").edge_weights.value().values[0], 1234);
}

}  // namespace
}  // namespace tests
