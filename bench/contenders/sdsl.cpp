// Range majorities and top values on the wavelet trees of sdsl-lite, natively.
//
//   sdsl wt_huff_int|wm_int IDS_FILE < requests
//
// A request is "majorities|topK ARGUMENT ROWS MILLISECONDS COUNT START...". Prints a line of JSON
// for the build, and one per request: the time of each query, and the last answer.
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>
#include <vector>

#include <sdsl/wavelet_trees.hpp>

namespace {

struct Entry {
    uint64_t id, count;
};

double microseconds() {
    auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration<double, std::micro>(now).count();
}

template <class Tree> class Searcher {
  public:
    explicit Searcher(const Tree &tree) : tree(tree) {
    }

    // Descends only into nodes that hold enough of the range.
    const std::vector<Entry> &majorities(sdsl::range_type range, uint64_t least) {
        entries.clear();
        descend(tree.root(), range, least);
        return ranked();
    }

    // Always opens the node that holds the most of the range.
    const std::vector<Entry> &top(sdsl::range_type range, uint64_t k) {
        entries.clear();
        heap.assign(1, {rows(range), tree.root(), range});
        while (!heap.empty() && entries.size() < k) {
            std::pop_heap(heap.begin(), heap.end());
            Branch best = heap.back();
            heap.pop_back();
            if (tree.is_leaf(best.node)) {
                entries.push_back({tree.sym(best.node), best.count});
                continue;
            }
            auto children = tree.expand(best.node);
            auto ranges = tree.expand(best.node, best.range);
            for (size_t side = 0; side < 2; side++) {
                if (rows(ranges[side]) == 0)
                    continue;
                heap.push_back({rows(ranges[side]), children[side], ranges[side]});
                std::push_heap(heap.begin(), heap.end());
            }
        }
        return ranked();
    }

  private:
    using Node = typename Tree::node_type;

    struct Branch {
        uint64_t count;
        Node node;
        sdsl::range_type range;
        friend bool operator<(const Branch &a, const Branch &b) {
            return a.count < b.count;
        }
    };

    static uint64_t rows(const sdsl::range_type &range) {
        return range[1] + 1 - range[0];
    }

    void descend(const Node &node, const sdsl::range_type &range, uint64_t least) {
        if (tree.is_leaf(node)) {
            entries.push_back({tree.sym(node), rows(range)});
            return;
        }
        auto ranges = tree.expand(node, range);
        if (rows(ranges[0]) < least && rows(ranges[1]) < least)
            return;
        auto children = tree.expand(node);
        for (size_t side = 0; side < 2; side++)
            if (rows(ranges[side]) >= least)
                descend(children[side], ranges[side], least);
    }

    const std::vector<Entry> &ranked() {
        std::sort(entries.begin(), entries.end(), [](const Entry &a, const Entry &b) {
            return a.count != b.count ? a.count > b.count : a.id < b.id;
        });
        return entries;
    }

    const Tree &tree;
    std::vector<Entry> entries;
    std::vector<Branch> heap;
};

template <class Ask>
void time_queries(const std::vector<uint64_t> &starts, double milliseconds, Ask ask) {
    std::vector<double> samples;
    const std::vector<Entry> *last = nullptr;
    for (double now = 0, deadline = microseconds() + 1e3 * milliseconds;
         samples.size() < starts.size() && now < deadline;) {
        double started = microseconds();
        last = &ask(starts[samples.size()]);
        now = microseconds();
        samples.push_back(now - started);
    }
    std::cout << "{\"samples\":[";
    for (size_t i = 0; i < samples.size(); i++)
        std::cout << (i > 0 ? "," : "") << samples[i];
    std::cout << "],\"last\":[";
    for (size_t i = 0; last && i < last->size(); i++)
        std::cout << (i > 0 ? ",[" : "[") << (*last)[i].id << ',' << (*last)[i].count << ']';
    std::cout << "]}" << std::endl;
}

template <class Tree> void run(const char *path) {
    std::ifstream file(path, std::ios::binary | std::ios::ate);
    sdsl::int_vector<> ids(static_cast<size_t>(file.tellg()) / 4, 0, 32);
    file.seekg(0).read(reinterpret_cast<char *>(ids.data()), static_cast<long>(ids.size() * 4));
    sdsl::util::bit_compress(ids);

    Tree built, tree;
    double started = microseconds();
    sdsl::construct_im(built, ids);
    double build_time = microseconds() - started;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::stringstream saved;
    built.serialize(saved);
    started = microseconds();
    tree.load(saved);
    std::cout << "{\"build\":" << build_time / 1e3
              << ",\"load\":" << (microseconds() - started) / 1e3
              << ",\"bits\":" << 8 * sdsl::size_in_bytes(tree) / static_cast<double>(ids.size())
              << ",\"peak\":" << usage.ru_maxrss * 1024 << "}" << std::endl;

    Searcher<Tree> searcher(tree);
    std::string query;
    for (uint64_t argument, rows, milliseconds, count;
         std::cin >> query >> argument >> rows >> milliseconds >> count;) {
        std::vector<uint64_t> starts(count);
        for (uint64_t &start : starts)
            std::cin >> start;
        bool top = query == "topK";
        time_queries(starts, static_cast<double>(milliseconds),
                     [&](uint64_t start) -> const std::vector<Entry> & {
                         sdsl::range_type range{start, start + rows - 1};
                         return top ? searcher.top(range, argument)
                                    : searcher.majorities(range, argument);
                     });
    }
}

} // namespace

int main(int argc, char **argv) try {
    if (argc != 3)
        return 2;
    if (std::string(argv[1]) == "wm_int")
        run<sdsl::wm_int<>>(argv[2]);
    else
        run<sdsl::wt_huff_int<>>(argv[2]);
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
